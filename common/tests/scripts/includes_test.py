"""The two checks of includes, run on small trees."""

import unittest

from small_tree import run_in_tree


def complaints(script, files):
    done = run_in_tree(files, "setup/" + script)
    assert done.returncode == (1 if done.stderr else 0)
    return done.stderr


class Layers(unittest.TestCase):
    HEADERS = dict.fromkeys(
        ["common/src/core/a.hpp", "common/files/b.hpp", "common/classic/scan/c.hpp", "papers/01-a/d.hpp"], ""
    )

    def about(self, path, name):
        return complaints("check_layers.py", self.HEADERS | {path: f"#include {name}\n"})

    def test_includes_may_run_downwards(self):
        self.assertEqual(self.about("common/classic/scan/x.cpp", '"core/a.hpp"'), "")
        self.assertEqual(self.about("common/files/x.cpp", "<png.h>"), "")
        self.assertEqual(self.about("papers/01-a/tests/x.cpp", '"d.hpp"'), "")

    def test_each_wrong_way_is_named(self):
        for path, name, cause in [
            ("common/src/exact/x.cpp", '"files/b.hpp"', "common/src may not use common/files"),
            ("common/src/exact/x.cpp", '"../../classic/scan/c.hpp"', "may not use common/classic"),
            ("common/classic/x.cpp", "<distmap/io.hpp>\n#include <zlib.h>", "may use a codec"),
            ("common/files/x.cpp", "<tclap/CmdLine.h>", "may not depend on it"),
            ("papers/02-b/x.cpp", '"../01-a/d.hpp"', "papers/02-b may not use papers/01-a"),
        ]:
            self.assertIn(cause, self.about(path, name))


class Headers(unittest.TestCase):
    def test_a_header_must_come_from_the_file_or_the_project(self):
        files = {"papers/01-a/x.cpp": '#include <map>\n#include "a.hpp"\nauto f = std::sort; // std::set\n'}
        lucky = complaints("check_headers.py", files | {"papers/01-a/a.hpp": "#include <vector>\n"})
        self.assertEqual(lucky, "papers/01-a/x.cpp: std::sort needs <algorithm>\n")
        sound = complaints("check_headers.py", files | {"papers/01-a/a.hpp": "#include <algorithm>\n"})
        self.assertEqual(sound, "")

    def test_an_unlisted_name_is_not_let_through(self):
        self.assertIn("std::slice is not in", complaints("check_headers.py", {"common/x.cpp": "std::slice"}))
