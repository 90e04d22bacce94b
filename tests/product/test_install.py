"""The archives of releng/package, as a user gets them."""
import fnmatch
import re
import subprocess
import tarfile
import unittest
import zipfile

from product import CHECKOUT, PUBLISHED_RSS, Display, Product, archive, read_result, scratch, wait_for

LINUX = "linux.gtk.x86_64"


def names_in(path):
    if path.suffix == ".zip":
        with zipfile.ZipFile(path) as packed:
            return packed.namelist()
    with tarfile.open(path) as packed:
        return [entry.name + "*" * (entry.isfile() and entry.mode & 1) for entry in packed]


class LinuxArchive(unittest.TestCase):
    def setUp(self):
        self.product = Product(scratch(self.addCleanup), f"{LINUX}.tar.gz")

    def fit(self, out, **environment):
        self.product.call("run", self.product.pinene, "--out", out, **environment)
        return read_result(self.product.home / out)

    def test_every_way_of_starting_gives_the_published_fit(self):
        first = self.fit("première")
        self.assertAlmostEqual(first["fit"]["rss"], PUBLISHED_RSS, delta=0.001)
        wait_for(lambda: self.product.cached("java.args") and not self.product.cached("scratch"), "the start cache")
        out, _ = self.product.call("--version", EXTENTA_JAVA_OPTS="-Xlog:class+load")
        self.assertIn("org.extenta.cli.Shell source: shared objects file", out)
        self.assertEqual(self.fit("quick"), first)

        classes = self.product.cached("classes.cache")
        classes.chmod(0o644)
        classes.write_bytes(b"damaged")
        self.assertEqual(self.fit("damaged"), first)
        self.assertRegex("".join(self.product.call("--version")), r"\AExtenta [\d.]+\n\Z")

    def test_it_runs_without_a_home_to_write_in(self):
        self.product.home.chmod(0o555)
        _, err = self.product.call("check", "absent.yaml", exit=2)
        self.assertRegex(err, r"\Aabsent.yaml: .*\n\Z")

    def test_the_workbench_opens_an_example(self):
        _, err = self.product.call(exit=2)
        self.assertIn("needs a display", err)
        display = Display(self.addCleanup)
        display.open(self.product, "open", self.product.pinene)
        display.window("Extenta")
        self.assertEqual([log.read_text() for log in self.product.home.rglob("*.log") if "!ENTRY" in log.read_text()], [])

    def test_the_launcher_says_how_to_get_a_java(self):
        script = '. "$0/lib/find-java.sh"; find_java no-such-tool'
        done = subprocess.run(["sh", "-c", script, self.product.root], capture_output=True, text=True)
        self.assertEqual(done.returncode, 1)
        self.assertRegex(done.stderr, "version 21 or later.*\nInstall one")


class OtherDownloads(unittest.TestCase):
    def test_the_image_runs_on_its_own_java(self):
        product = Product(scratch(self.addCleanup), "with-java.tar.gz")
        product.prepare()
        _, err = product.call("run", product.pinene, "--out", "out", EXTENTA_JAVA_OPTS="-XshowSettings:properties")
        self.assertIn(f"java.home = {product.root}/runtime\n", err)
        self.assertAlmostEqual(read_result(product.home / "out")["fit"]["rss"], PUBLISHED_RSS, delta=0.001)
        display = Display(self.addCleanup)
        display.open(product)
        display.window("Extenta")

    def test_each_archive_has_its_launcher_its_widgets_and_the_examples(self):
        mac = ["Extenta.app/Contents/MacOS/extenta[*]", "*/Contents/Info.plist", "*/Contents/Eclipse/extenta[*]"]
        for ending, patterns in {
            "win32.win32.x86_64.zip": ["extenta/extenta.cmd", "*/org.eclipse.swt.win32.win32.x86_64_*"],
            "macosx.cocoa.aarch64.tar.gz": [*mac, "*/org.eclipse.swt.cocoa.macosx.aarch64_*"],
            "macosx.cocoa.x86_64.tar.gz": [*mac, "*/org.eclipse.swt.cocoa.macosx.x86_64_*"],
        }.items():
            names = names_in(archive(ending))
            for pattern in [*patterns, "*/examples/alpha-pinene/study.yaml", "*/LICENSE", "*/sdk/*-javadoc.jar"]:
                self.assertTrue(fnmatch.filter(names, pattern), f"{ending} lacks {pattern}")

    def test_every_library_has_its_licence_listed(self):
        table = (CHECKOUT / "docs/install.md").read_text(encoding="utf-8").partition("## Licences")[2]
        patterns = ["org.extenta.*", *re.findall("`([^`]+)`", table)]
        jars = fnmatch.filter(names_in(archive("p2-repository.zip")), "plugins/*.jar")
        bundles = [re.match(r"plugins/(.+?)_\d+\.", jar)[1] for jar in jars]
        self.assertIn("org.extenta.cli", bundles)
        self.assertEqual([name for name in bundles if not any(fnmatch.fnmatch(name, p) for p in patterns)], [])
