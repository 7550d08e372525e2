#include <boost/test/unit_test.hpp>

#include <cstdlib>

#include "kit/figures/drawings.hpp"
#include "kit/figures/gnuplot.hpp"
#include "kit/oracles/oracle.hpp"
#include "kit/pictures/pictures.hpp"
#include "kit/program/files.hpp"
#include "kit/program/output.hpp"
#include "kit/tables/table.hpp"
#include "kit/timing/timing.hpp"
#include "support/programs.hpp"

namespace distmap::kit {
namespace {

using testing::contains;
using testing::error_of;

BOOST_AUTO_TEST_CASE(text_in_a_table_stays_text) {
  Table table({"name", "value"});
  table.add({"=1+2", -3});
  table.add({"a,\"b\"\nc", fixed(-0.0001, 2)});
  BOOST_TEST(table.csv() == "name,value\n'=1+2,-3\n\"a,\"\"b\"\" c\",0.00\n");
  BOOST_TEST((Table::from_csv(table.csv()).rows() == table.rows()));
  BOOST_TEST(contains(error_of([&] { table.add({"short"}); }), "1 cells for 2 columns"));
}

BOOST_AUTO_TEST_CASE(text_in_a_figure_stays_text) {
  const std::string text = "it's `echo run` @m $x_1 <b> \"q\" \\\nprint 1";
  const Series series{text, {1}, {2}};
  const std::string svg =
      to_svg({.panels = {draw_picture(text, from_rows({"#."})),
                         Plot{text, text, text, false, false, {series}}, Bars{text, text, {text}, {series}}},
              .columns = 1});
  BOOST_TEST(contains(svg, "`echo run` @m $x_1 &lt;b"));
  BOOST_TEST(contains(svg, "</svg>"));
}

BOOST_AUTO_TEST_CASE(bars_show_their_rules_on_an_axis_of_a_given_length) {
  Bars bars{.categories = {"one"}, .series = {{.y = {3}, .colour = colour::blue}}};
  const std::string plain = to_svg({.panels = {bars}});
  bars.rules = {{20, {.colour = 0x123456}}};
  bars.axis_end = 40;
  const std::string ruled = to_svg({.panels = {bars}});
  for (const char* sign : {"52,  86)", ">40<"}) {
    BOOST_TEST(contains(ruled, sign));
    BOOST_TEST(!contains(plain, sign));
  }
}

BOOST_AUTO_TEST_CASE(a_figure_is_drawn_again_only_if_it_or_its_file_changed) {
  const Figure figure{.panels = {draw_picture("one", from_rows({"#."}))}};
  const Figure other{.panels = {draw_picture("one", from_rows({".#"}))}};
  const std::string svg = to_svg(figure);
  BOOST_TEST(to_svg(other, svg) == to_svg(other));
  BOOST_TEST(to_svg(figure, ' ' + svg) == svg);

  // With no gnuplot to be found, only the earlier drawing can be the answer.
  const std::string path = std::getenv("PATH");
  setenv("PATH", "/nowhere", 1);
  BOOST_TEST(error_of([&] { BOOST_TEST(to_svg(figure, svg) == svg); }) == "");
  BOOST_TEST(contains(error_of([&] { to_svg(other, svg); }), "not installed"));
  setenv("PATH", path.c_str(), 1);
}

BOOST_AUTO_TEST_CASE(times_of_the_full_run_have_their_own_folder) {
  const ScratchFolder root;
  BOOST_TEST(ChapterOutput(root.path(), "01-a", true).folder("tables", Basis::wall_clock) ==
             root / "tables/timing/full/01-a");
}

BOOST_AUTO_TEST_CASE(a_gnuplot_failure_is_an_error) {
  BOOST_TEST(contains(error_of([] { run_gnuplot("plot nothing\n" + std::string(200000, '\n')); }),
                      "gnuplot failed"));
}

BOOST_AUTO_TEST_CASE(the_oracle_and_the_generator_give_known_values) {
  const auto squared = brute_force_squared(from_rows({"..##", "..##", "####"}));
  BOOST_TEST(std::vector<std::int64_t>(squared.begin(), squared.end()) ==
             (std::vector<std::int64_t>{0, 0, 1, 4, 0, 0, 1, 4, 1, 1, 2, 5}));
  BOOST_TEST(brute_force_squared(Mask({1, 1}, 1))[0] == no_distance);
  BOOST_TEST(Random(0).next() == 0xe220a8397b1dcdafU);
}

BOOST_AUTO_TEST_CASE(statistics_give_known_values) {
  BOOST_TEST(quantile({4, 1, 3, 2}, 0.5) == 2.5);
  BOOST_TEST(growth_exponent({1, 2, 4}, {5, 40, 320}) == 3, boost::test_tools::tolerance(1e-12));
}

}  // namespace
}  // namespace distmap::kit
