#pragma once

#include <distmap/array.hpp>

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "kit/figures/colours.hpp"

namespace distmap::kit {

/// A place in a drawing. Pixel centres are whole numbers, and rows run down the page.
struct Point {
  double row = 0;
  double col = 0;
};

inline Point centre_of(Index row, Index col) { return {static_cast<double>(row), static_cast<double>(col)}; }
inline Point centre_of(const Position& pixel) { return centre_of(pixel[0], pixel[1]); }

struct Pen {
  Colour colour = colour::ink;
  double width = 1.2;  ///< In screen pixels. 0 draws no outline.
  bool dashed = false;
};

/// A picture with square pixels. From the back: pixels, grid, polygons, circles, labels, lines.
struct Drawing {
  struct Line {
    std::vector<Point> points;
    Pen pen;
    bool arrow = false;
  };
  struct Polygon {
    std::vector<Point> corners;
    std::optional<Colour> fill;
    Pen pen;
  };
  struct Circle {
    Point centre;
    double radius = 0;
    std::optional<Colour> fill;
    Pen pen;
  };
  struct Label {
    Point centre;
    std::string text;
    Colour colour = colour::ink;
    double width = 0;  ///< If not 0, the type shrinks to fit this width, in the drawing's units.
  };

  std::string title;
  Point top_left;
  Point bottom_right;
  Array<Colour> pixels;  ///< Stretched over the whole drawing. May be empty.
  bool grid = false;     ///< Lines between the pixels.
  bool framed = true;
  std::vector<Polygon> polygons;
  std::vector<Circle> circles;
  std::vector<Label> labels;
  std::vector<Line> lines;

  void arrow(Point from, Point to, Pen pen = {}) { lines.push_back({{from, to}, pen, true}); }
};

enum class Mark { line, points, line_and_points, dashed_line };

struct Series {
  std::string name;  ///< Empty keeps it out of the key.
  std::vector<double> x;
  std::vector<double> y;
  Mark mark = Mark::line_and_points;
  std::optional<Colour> colour;  ///< By default, the next category.
};

struct Plot {
  std::string title;
  std::string x_label;
  std::string y_label;
  bool log_x = false;
  bool log_y = false;
  std::vector<Series> series;
};

/// Horizontal bars: a row for each category, and in it a bar for each series (whose `y` holds the values).
struct Bars {
  /// A line across the bars, such as a target.
  struct Rule {
    double value = 0;
    Pen pen;
  };

  std::string title;
  std::string value_label;
  std::vector<std::string> categories;
  std::vector<Series> series;
  std::vector<Rule> rules;
  std::optional<double> axis_end;  ///< By default it fits the bars.
};

using Panel = std::variant<Drawing, Plot, Bars>;

struct KeyEntry {
  std::string label;
  Colour colour = colour::ink;
};

/// Panels in rows, with one key beneath. Named series join the key by themselves.
struct Figure {
  std::vector<Panel> panels;
  int columns = 0;  ///< 0 puts all panels in one row.
  int width = 720;  ///< In screen pixels. The report's column is 720 wide.
  std::vector<KeyEntry> key;
};

/// Throws unless gnuplot can be run.
void require_gnuplot();

/// Returns `earlier` itself if that is an unharmed drawing of the same figure. Each version of gnuplot
/// writes other bytes, and the committed files should change only with what they show.
std::string to_svg(const Figure& figure, const std::string& earlier = {});

}  // namespace distmap::kit
