"""A fresh clone, as a user gets it."""
import os
import subprocess
import unittest

from product import CHECKOUT, PUBLISHED_RSS, read_result, scratch


class Clone(unittest.TestCase):
    def test_it_builds_once_for_several_callers_and_again_when_stale(self):
        folder = scratch(self.addCleanup)
        clone = folder / "clone"
        subprocess.run(["git", "clone", "-q", CHECKOUT.as_uri(), clone], check=True)

        def start(*arguments):
            return subprocess.Popen(
                [clone / "extenta", *arguments], cwd=folder, env=os.environ | {"EXTENTA_HOME": str(folder / "state")},
                stdout=subprocess.PIPE, stderr=subprocess.PIPE, encoding="utf-8")

        def finish(process):
            return *process.communicate(timeout=900), process.returncode

        broken = clone / "bundles/org.extenta.model/src/org/extenta/model/Broken.java"
        broken.write_text("class {")
        out, err, code = finish(start("--version"))
        self.assertEqual((out, code), ("", 1))
        self.assertIn("Broken.java", err)

        broken.unlink()
        calls = [start("run", "clone/examples/alpha-pinene/study.yaml"), start("--version"), start("--version")]
        outs, errs, codes = zip(*[finish(call) for call in calls])
        self.assertEqual(codes, (0, 0, 0), errs)
        self.assertEqual("".join(errs).count("Building"), 1)
        result = read_result(clone / "examples/alpha-pinene/study.results")
        self.assertAlmostEqual(result["fit"]["rss"], PUBLISHED_RSS, delta=0.001)
        self.assertEqual(finish(start("--version")), (outs[1], "", 0))

        is_current = ["sh", "-c", 'root=$0; . "$root/releng/product.sh"; is_current', clone]
        self.assertEqual(subprocess.run(is_current).returncode, 0)
        next(clone.glob("bundles/*.cli/src/**/CheckCommand.java")).unlink()
        self.assertEqual(subprocess.run(is_current).returncode, 1)
