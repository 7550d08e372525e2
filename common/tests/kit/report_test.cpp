#include <boost/test/unit_test.hpp>

#include "kit/program/files.hpp"
#include "support/programs.hpp"

namespace distmap::kit {
namespace {

using testing::contains;

/// A tiny book with one paper, and the report's builder run in it.
class Book {
 public:
  Book() {
    write_file(root_ / "build/compiler.txt", "a compiler");
    write_file(root_ / "papers/01-a/main.cpp", "  // [part]\n  int shown;\n  // [/part]\n  int hidden;\n");
    write_file(root_ / "tables/01-a/verdicts.csv",
               "claim,source,statement,published,measured,verdict,finding,note,code\n"
               "g.a,s,<script>*x*,5,61,differs,misprint,,\n");
    write_file(root_ / "doc/bibliography.yaml", read_file("doc/bibliography.yaml"));
    write_file(root_ / "tables/01-a/sums.csv", "row,sum\n\"a, \"\"b\"\"\",1\nc,4321\n");
    write_file(root_ / "papers/01-a/findings.md",
               "::: {.finding claims=\"g\" place=\"page 3\" rests-on=\"our ties.\"}\nIt is `@measured g.a` "
               "([see](#table-sums)).\n:::\n");
    write_file(root_ / "papers/01-a/twins.csv",
               "exhibit,shows,twins,note\nTable 1,Sums,table:sums,\nFigure 1,Cells,,A photograph.\n");
  }

  const ScratchFolder& root() const { return root_; }

  testing::Outcome build(const std::string& chapter) const {
    write_file(root_ / "papers/01-a/chapter.md", "# A\n\n" + chapter + '\n');
    const auto builder = std::filesystem::absolute("common/kit/report/build.sh");
    std::filesystem::copy(
        builder.parent_path(), root_ / "builder",
        std::filesystem::copy_options::skip_existing | std::filesystem::copy_options::recursive);
    // The real ones link to the real chapters.
    write_file(root_ / "builder/pages/opening.md", "# Opening\n");
    write_file(root_ / "builder/pages/glossary.md", "# Glossary\n");
    return testing::run({"env", "-C", root_.path(), "builder/build.sh", "build", "01-a"});
  }
  std::string page(const std::string& name = "01-a") const {
    return read_file(root_ / "doc/report" / (name + ".html"));
  }

 private:
  ScratchFolder root_;
};

const std::string good =
    "Got `@measured g.a` and `@cell sums | c | sum`.\n\n`@code main.cpp#part`\n\n`@table sums` "
    "Sums.\n\n`@claims g`";

BOOST_AUTO_TEST_CASE(the_report_fills_references_in_and_fails_on_missing_ones) {
  const Book book;
  BOOST_TEST(book.build(good).status == 0);
  const std::string page = book.page();
  BOOST_TEST(contains(page, "Got 61 and 4321."));
  BOOST_TEST((contains(page, ">a, &quot;b&quot;<") || contains(page, ">a, \"b\"<")));
  BOOST_TEST((contains(page, " shown") && !contains(page, " hidden<")));
  BOOST_TEST(contains(page, "&lt;script&gt;*x*"));

  const testing::Outcome outcome = book.build(
      "`@code main.cpp#gone`\n\n`@table gone` T.\n\n`@figure gone` F.\n\n`@measured g.gone` `@fact gone` "
      "`@tabel x`");
  BOOST_TEST(outcome.status == 1);
  for (const char* fault : {"no fragment main.cpp#gone", "no table gone", "no figure gone", "no claim g.gone",
                            "no fact gone", "`@tabel x` is unknown", "shows claim g.a"}) {
    BOOST_TEST(contains(outcome.errors, fault), fault);
  }
  BOOST_TEST(book.page() == page);
}

BOOST_AUTO_TEST_CASE(findings_reach_their_page_the_one_file_and_the_tables_readme) {
  const Book book;
  BOOST_TEST(book.build(good).status == 0);
  BOOST_TEST(
      contains(book.page("findings"), "It is 61 (<a href=\"01-a.html#chapter-01-a-table-sums\">see</a>)."));
  BOOST_TEST(contains(book.page("book"), "It is 61 (<a href=\"#chapter-01-a-table-sums\">see</a>)."));
  BOOST_TEST(contains(book.page("twins"), "A photograph."));
  const std::string readme = read_file(book.root() / "tables/README.md");
  BOOST_TEST(contains(readme, "| [1. A](01-a/verdicts.csv) | 0 | 0 | 1 | 0 | 0 | 0 | 0 |"));
  BOOST_TEST(contains(
      readme, "- **Misprint** (page 3). It is 61 ([see](../tables/01-a/sums.csv)). *Rests on:* our ties."));
}

BOOST_AUTO_TEST_CASE(citations_come_from_the_bibliography_and_source_links_land_on_the_line) {
  const Book book;
  write_file(book.root() / "tables/01-a/verdicts.csv",
             "claim,source,statement,published,measured,verdict,finding,note,code\n"
             "g.a,s,t,5,61,differs,misprint,,papers/01-a/main.cpp\n");
  write_file(book.root() / "tables/timing/01-a/source-lines.csv", "claim,line\ng.a,4\n");
  BOOST_TEST(book.build("`@paper paper-13`\n\nSee @ye-1988.\n\n" + good).status == 0);
  const std::string page = book.page();
  BOOST_TEST(contains(page, "Ridge points in Euclidean distance maps"));
  BOOST_TEST(contains(page, "See Ye (<a href=\"bibliography.html#ref-ye-1988\""));
  BOOST_TEST(contains(book.page("bibliography"), "id=\"ref-ye-1988\""));
  for (const std::string line : {"line-2", "line-4"}) {
    BOOST_TEST(contains(page, "\"source/papers-01-a-main.cpp.html#" + line + '"'));
    BOOST_TEST(contains(book.page("source/papers-01-a-main.cpp"), "id=\"" + line + '"'));
  }

  write_file(book.root() / "papers/01-a/listing.hpp", "// [long]\n" + std::string(46, '\n') + "// [/long]\n");
  const std::string errors =
      book.build(good + "\n\n[@nobody]\n\n`@paper none`\n\n`@listing listing.hpp#long`\n\n`@play scan` X.")
          .errors;
  for (const char* fault : {"has no nobody", "has no none", "has over 45 lines", "scan has no still"}) {
    BOOST_TEST(contains(errors, fault), fault);
  }
}

BOOST_AUTO_TEST_CASE(only_tests_count_by_verdict_and_new_results_stand_apart) {
  const Book book;
  write_file(book.root() / "tables/01-a/verdicts.csv",
             "claim,source,statement,published,measured,verdict,finding,note,code,kind\n"
             "g.a,s,t,5,5,reproduced,,,,test\ng.b,s,t,5,5,reproduced,,,,calibration\ng.c,s,t,5,5,reproduced,,"
             ",,ours\n");
  write_file(book.root() / "papers/01-a/findings.md",
             "::: {.finding claims=\"g.c\" label=\"new result\"}\nMore.\n:::\n");
  BOOST_TEST(book.build(good).status == 0);
  const std::string readme = read_file(book.root() / "tables/README.md");
  BOOST_TEST(contains(readme, "| **all** | 1 | 0 | 0 | 0 | 0 | 1 | 1 |"));
  BOOST_TEST(contains(readme, "## Findings\n\n## New results\n\n- **1. A.** More.\n"));
}

BOOST_AUTO_TEST_CASE(a_printed_table_must_be_shown_and_shows_both_values) {
  const Book book;
  write_file(book.root() / "tables/01-a/printed.csv",
             "name,source,title,note,grid\nx,Table 1,Sums,,\ny,Figure 1,Map,,g.a\n");
  write_file(book.root() / "tables/01-a/printed-x.csv",
             "who,n: printed,n: ours,n: verdict,n: claim\none,5,61,differs,g.a\n");
  write_file(book.root() / "tables/01-a/printed-y.csv", "0: printed,0: ours,0: verdict\n17,18,differs\n");
  BOOST_TEST(contains(book.build(good).errors, "shows the printed table x"));
  BOOST_TEST(book.build(good + "\n\n`@printed x`\n\n`@printed y`").status == 0);
  BOOST_TEST(contains(book.page(), "<span class=\"theirs\">5</span><span class=\"ours\">61</span>"));
  BOOST_TEST(contains(book.page(), "<strong>18</strong>"));
}

BOOST_AUTO_TEST_CASE(a_finding_needs_its_place_its_choices_and_one_label) {
  const Book book;
  write_file(book.root() / "papers/01-a/findings.md",
             "::: {.finding claims=\"g\" label=\"limit\"}\nNo.\n:::\n");
  const std::string errors = book.build(good).errors;
  for (const char* fault : {"has no `place`", "has no `rests-on`", "g.a is labelled misprint"}) {
    BOOST_TEST(contains(errors, fault), fault);
  }
}

BOOST_AUTO_TEST_CASE(an_unexplained_difference_a_lost_twin_and_a_dead_link_fail_the_report) {
  const Book book;
  write_file(book.root() / "papers/01-a/findings.md", "");
  write_file(book.root() / "papers/01-a/twins.csv",
             "exhibit,shows,twins,note\nTable 1,Sums,table:gone,\nFigure 1,Cells,,\n");
  const testing::Outcome outcome = book.build(good + "\n\n[Away](#claim-g.b)");
  BOOST_TEST(outcome.status == 1);
  for (const char* fault :
       {"no finding covers claim g.a", "no chapter shows table:gone", "Figure 1 has neither", "#claim-g.b"}) {
    BOOST_TEST(contains(outcome.errors, fault), fault);
  }
}

}  // namespace
}  // namespace distmap::kit
