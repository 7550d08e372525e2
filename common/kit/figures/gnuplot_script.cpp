#include "kit/figures/gnuplot_script.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace distmap::kit {
namespace {

/// In single quotes gnuplot expands nothing: no backquotes, macros or escapes. A doubled quote would do for
/// an apostrophe, but gnuplot's scanner misreads some runs of them, so labels get the typographic one.
std::string quoted(const std::string& text) {
  std::string word = "'";
  for (const char letter : text) {
    if (letter == '\'') {
      word += "’";
    } else {
      word += static_cast<unsigned char>(letter) < ' ' ? ' ' : letter;
    }
  }
  return word + "'";
}

std::string rgb(Colour colour) { return fmt::format("rgb '#{:06x}'", colour); }

std::string at(const Point& point) { return fmt::format("{:.4f},{:.4f}", point.col, point.row); }

std::string stroke(const Pen& pen) {
  return fmt::format("lw {} dt {}", pen.width, pen.dashed ? "(3,3)" : "1");
}

std::string filling(const std::optional<Colour>& fill, const Pen& pen) {
  const std::string border = pen.width > 0 ? "border lc " + rgb(pen.colour) : "noborder";
  return fmt::format("front fc {} fs {} {} {}", rgb(fill.value_or(pen.colour)), fill ? "solid 1" : "empty",
                     border, stroke(pen));
}

std::string style_of(const Series& series, std::size_t number) {
  // Shapes as well as colours tell the series apart.
  constexpr std::array point_types{7, 5, 9, 13, 11, 6, 4, 8, 12};
  const std::string points = fmt::format("pt {} ps 0.7", point_types.at(number % point_types.size()));
  switch (series.mark) {
    case Mark::line:
      return "lines lw 2";
    case Mark::dashed_line:
      return "lines lw 1.5 dt (4,4)";
    case Mark::points:
      return "points " + points;
    case Mark::line_and_points:
      break;
  }
  return "linespoints lw 2 " + points;
}

/// Doubling sizes read best on a scale of twos, wide ranges on one of tens, and large values as 10k or 1M.
std::string log_scale(char name, const std::vector<Series>& series, std::vector<double> Series::*axis) {
  double low = HUGE_VAL;
  double high = 0;
  for (const Series& one : series) {
    for (const double value : one.*axis) {
      if (value > 0) low = std::min(low, value);
      high = std::max(high, value);
    }
  }
  const int base = high / low > 150 || high > 1e5 || low < 0.1 ? 10 : 2;
  const char* const format = high > 1e5 && low >= 1 ? "%.0s%c" : "%g";
  return fmt::format("set logscale {0} {1}\nset format {0} '{2}'\n", name, base, format);
}

}  // namespace

Colour colour_of(const std::vector<Series>& series, std::size_t number) {
  return series[number].colour.value_or(category(static_cast<std::int64_t>(number)));
}

double GnuplotScript::width_of(const std::string& text) {
  const auto letters =
      std::count_if(text.begin(), text.end(), [](unsigned char byte) { return byte >> 6U != 2; });
  return 0.56 * type_size * static_cast<double>(letters);
}

void GnuplotScript::write(const std::string& text, double left, double top, const char* alignment,
                          Colour colour) {
  commands_ += fmt::format("set label {} at screen {:.5f},{:.5f} {} front noenhanced tc {}\n", quoted(text),
                           left / width_, 1 - (top + line_height / 2) / height_, alignment, rgb(colour));
}

void GnuplotScript::frame(const Area& area) {
  commands_ += fmt::format(
      "set lmargin at screen {:.5f}\nset rmargin at screen {:.5f}\nset tmargin at screen {:.5f}\n"
      "set bmargin at screen {:.5f}\nunset key\nset border 3 lc {}\nset tics nomirror out scale 0.5,0 tc "
      "{}\n",
      area.left / width_, (area.left + area.width) / width_, 1 - area.top / height_,
      1 - (area.top + area.height) / height_, rgb(colour::grey), rgb(colour::ink));
}

void GnuplotScript::draw(const Drawing& drawing, const Area& area) {
  frame(area);
  commands_ +=
      fmt::format("unset tics\n{}\nset xrange [{}:{}]\nset yrange [{}:{}]\n",
                  drawing.framed ? "set border 15 front lw 0.8" : "unset border", drawing.top_left.col,
                  drawing.bottom_right.col, drawing.bottom_right.row, drawing.top_left.row);
  draw_shapes(drawing, area.width / (drawing.bottom_right.col - drawing.top_left.col));
  draw_pixels(drawing, area);
  commands_ += "reset\n";
}

void GnuplotScript::draw_shapes(const Drawing& drawing, double scale) {
  for (const Drawing::Polygon& polygon : drawing.polygons) {
    if (polygon.corners.size() < 3) throw Error("a polygon needs three corners");
    commands_ += "set object polygon from " + at(polygon.corners.back());
    for (const Point& corner : polygon.corners) commands_ += " to " + at(corner);
    commands_ += ' ' + filling(polygon.fill, polygon.pen) + '\n';
  }
  for (const Drawing::Circle& circle : drawing.circles) {
    commands_ += fmt::format("set object circle at {} size {:.4f} {}\n", at(circle.centre), circle.radius,
                             filling(circle.fill, circle.pen));
  }
  // Fitted labels share the smallest size that any of them needs.
  double fitted = type_size;
  for (const Drawing::Label& label : drawing.labels) {
    if (label.width == 0) continue;
    const double room = label.width * scale;
    fitted = std::min({fitted, 0.8 * room, type_size * room / std::max(width_of(label.text), 1.0)});
  }
  for (const Drawing::Label& label : drawing.labels) {
    commands_ +=
        fmt::format("set label {} at {} center front noenhanced font ',{:.1f}' tc {}\n", quoted(label.text),
                    at(label.centre), label.width == 0 ? type_size : fitted, rgb(label.colour));
  }
  for (const Drawing::Line& line : drawing.lines) {
    const double head = std::clamp(0.3 * scale, 4.0, 8.0) / width_;
    for (std::size_t end = 1; end < line.points.size(); ++end) {
      const bool has_head = line.arrow && end + 1 == line.points.size();
      commands_ += fmt::format(
          "set arrow from {} to {} {} front lc {} {}\n", at(line.points[end - 1]), at(line.points[end]),
          has_head ? fmt::format("head filled size screen {:.5f},22 fixed", head) : "nohead",
          rgb(line.pen.colour), stroke(line.pen));
    }
  }
}

void GnuplotScript::draw_pixels(const Drawing& drawing, const Area& area) {
  if (drawing.pixels.size() == 0) {
    commands_ +=
        "plot '-' with lines\n" + fmt::format("{} {}\ne\n", drawing.top_left.col, drawing.top_left.row);
    return;
  }
  // Viewers blur an image that they enlarge, so it is sent at about twice its size on the page.
  const auto samples = [](Index side, double room) {
    const auto wanted = static_cast<Index>(2 * room) + 2;
    return side > wanted ? wanted : side * ((wanted + side - 1) / side);
  };
  const Index rows = samples(drawing.pixels.shape(0), area.height);
  const Index cols = samples(drawing.pixels.shape(1), area.width);
  const double tall = drawing.bottom_right.row - drawing.top_left.row;
  const double wide = drawing.bottom_right.col - drawing.top_left.col;
  const double dy = tall / static_cast<double>(rows);
  const double dx = wide / static_cast<double>(cols);
  commands_ += fmt::format(
      "plot '-' binary array=({},{}) format='%uchar%uchar%uchar' origin=({},{}) dx={} dy={} with "
      "rgbimage{}\n",
      cols, rows, drawing.top_left.col + dx / 2, drawing.top_left.row + dy / 2, dx, dy,
      drawing.grid ? ", '-' with vectors nohead lw 0.5 lc rgb '#bbbbbb'" : "");
  for (Index row = 0; row < rows; ++row) {
    for (Index col = 0; col < cols; ++col) {
      const Colour pixel =
          drawing.pixels(row * drawing.pixels.shape(0) / rows, col * drawing.pixels.shape(1) / cols);
      for (const unsigned shift : {16U, 8U, 0U}) commands_ += static_cast<char>(pixel >> shift);
    }
  }
  if (!drawing.grid) return;
  const Point pitch = centre_of(drawing.pixels.shape());
  for (Index row = 0; row < drawing.pixels.shape(0); ++row) {
    const double y = drawing.top_left.row + static_cast<double>(row) * tall / pitch.row;
    commands_ += fmt::format("{} {} {} 0\n", drawing.top_left.col, y, wide);
  }
  for (Index col = 0; col < drawing.pixels.shape(1); ++col) {
    const double x = drawing.top_left.col + static_cast<double>(col) * wide / pitch.col;
    commands_ += fmt::format("{} {} 0 {}\n", x, drawing.top_left.row, tall);
  }
  commands_ += "e\n";
}

void GnuplotScript::draw(const Plot& plot, const Area& area) {
  if (plot.series.empty()) throw Error("the plot '" + plot.title + "' has no series");
  frame(area);
  commands_ += fmt::format(
      "set xlabel {} noenhanced offset 0,0.8\nset ylabel {} noenhanced offset 1,0\n"
      "set grid lc {} dt 1\nset format '%g'\n",
      quoted(plot.x_label), quoted(plot.y_label), rgb(colour::light_grey));
  if (plot.log_x) commands_ += log_scale('x', plot.series, &Series::x);
  if (plot.log_y) commands_ += log_scale('y', plot.series, &Series::y);
  if (!plot.log_y) commands_ += "set yrange [*<0:*]\n";
  std::string data;
  for (std::size_t number = 0; number < plot.series.size(); ++number) {
    const Series& series = plot.series[number];
    if (series.x.size() != series.y.size()) throw Error("series '" + series.name + "' has unequal x and y");
    commands_ += fmt::format("{} '-' with {} lc {}", number == 0 ? "plot" : ",", style_of(series, number),
                             rgb(colour_of(plot.series, number)));
    for (std::size_t point = 0; point < series.x.size(); ++point) {
      data += fmt::format("{:.8g} {:.8g}\n", series.x[point], series.y[point]);
    }
    data += "e\n";
  }
  commands_ += '\n' + data + "reset\n";
}

void GnuplotScript::draw(const Bars& bars, const Area& area) {
  if (bars.series.empty()) throw Error("the bar chart '" + bars.title + "' has no series");
  frame(area);
  commands_ += fmt::format(
      "set xlabel {} noenhanced offset 0,0.8\nset grid x lc {} dt 1\nset format x '%g'\nset xrange [*<0:*]\n"
      "set yrange [{}-0.5:-0.5]\nunset ytics\n",
      quoted(bars.value_label), rgb(colour::light_grey), bars.categories.size());
  if (bars.axis_end) commands_ += fmt::format("set xrange [0:{}]\n", *bars.axis_end);
  for (const Bars::Rule& rule : bars.rules) {
    commands_ += fmt::format("set arrow from {0},graph 0 to {0},graph 1 nohead front lc {1} {2}\n",
                             rule.value, rgb(rule.pen.colour), stroke(rule.pen));
  }
  for (std::size_t row = 0; row < bars.categories.size(); ++row) {
    write(bars.categories[row], area.left - 6,
          area.top +
              area.height * (static_cast<double>(row) + 0.5) / static_cast<double>(bars.categories.size()) -
              line_height / 2,
          "right");
  }
  const double thickness = 0.76 / static_cast<double>(bars.series.size());
  std::string data;
  for (std::size_t number = 0; number < bars.series.size(); ++number) {
    const std::vector<double>& values = bars.series[number].y;
    if (values.size() != bars.categories.size()) throw Error("a bar chart needs one value a category");
    commands_ += fmt::format("{} '-' using 1:2:(0):1:2:3 with boxxyerror fs solid 1 noborder lc {}",
                             number == 0 ? "plot" : ",", rgb(colour_of(bars.series, number)));
    for (std::size_t row = 0; row < values.size(); ++row) {
      const double edge = static_cast<double>(row) - 0.38 + static_cast<double>(number) * thickness;
      data += fmt::format("{:.8g} {:.4f} {:.4f}\n", values[row], edge, edge + thickness);
    }
    data += "e\n";
  }
  commands_ += '\n' + data + "reset\n";
}

std::string GnuplotScript::text() const {
  return fmt::format(
             "set encoding utf8\nset terminal svg size {:.0f},{:.0f} font 'Helvetica,{}' noenhanced "
             "background "
             "'#ffffff'\nset multiplot\n",
             width_, height_, type_size) +
         commands_ + "unset multiplot\n";
}

}  // namespace distmap::kit
