"""The example plug-in, from the archive's own copy to a study that depends on it, by the steps of docs/plugins.md."""
import os
import shutil
import subprocess
import unittest

from product import CHECKOUT, Display, Product, read_result, scratch, wait_for

NAME = "org.example.labkit"


class ExamplePlugin(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = scratch(cls.addClassCleanup)
        cls.product = Product(folder, "linux.gtk.x86_64.tar.gz")
        cls.product.prepare()
        source, sdk = folder / "plugin", cls.product.root / "sdk"
        shutil.copytree(cls.product.root / "examples/plugin", source)
        subprocess.run(["chmod", "-R", "u+w", source], check=True)
        jdk = subprocess.check_output(
            ["sh", "-c", '. "$0/lib/find-java.sh"; find_java javac; printf %s "$java_home"', cls.product.root], text=True)

        def maven(*arguments):
            environment = os.environ | {"JAVA_HOME": jdk, "LC_ALL": "C.UTF-8"}
            done = subprocess.run(["mvn", "-B", *arguments], cwd=source, env=environment, capture_output=True, text=True)
            assert done.returncode == 0, done.stdout + done.stderr

        maven("install:install-file", f"-Dfile={sdk}/extenta-api-1.0.0.jar", f"-DpomFile={sdk}/pom.xml")
        maven("package")
        cls.jar = source / f"target/{NAME}-1.0.0.jar"
        cls.study = source / "study/nanoparticles.yaml"

    def setUp(self):
        shutil.rmtree(self.product.home / ".extenta", ignore_errors=True)

    def run_study(self, exit=0, **environment):
        return self.product.call("run", self.study, "--out", "out", exit=exit, **environment)

    def assert_the_study_runs(self, **environment):
        _, err = self.run_study(**environment)
        result = read_result(self.product.home / "out")
        self.assertEqual(result["rates"]["R1"]["law"], "k_R1*c(A) + kg_R1*c(A)*c(P)")
        self.assertAlmostEqual(result["parameters"]["k_R1"]["value"], 0.002, delta=0.0001)
        self.assertAlmostEqual(result["parameters"]["kg_R1"]["value"], 0.15, delta=0.003)
        self.assertIn("bogacki-shampine", str(result))
        return err

    def test_a_study_runs_while_its_plugin_is_installed_and_enabled(self):
        self.assertIn("nucleation-growth", self.run_study(exit=2)[1])
        self.assertEqual(self.product.call("plugins", "install", self.jar), (f"Installed {NAME} 1.0.0\n", ""))
        listing, _ = self.product.call("plugins")
        for contribution in "nucleation-growth", "key-value-log", "notebook", "bogacki-shampine", "1.0.0  active":
            self.assertIn(contribution, listing)
        self.assert_the_study_runs()
        self.assert_the_study_runs(EXTENTA_START="untuned")
        self.product.call("export", self.study, "--format", "notebook", "--out", "notes.md")
        self.assertRegex((self.product.home / "notes.md").read_text(), r"\| kg\\_R1 \| 0\.1[45]")

        self.product.call("plugins", "disable", NAME)
        self.run_study(exit=2)
        self.product.call("plugins", "enable", NAME)
        self.run_study()
        self.product.call("plugins", "remove", NAME)
        self.run_study(exit=2)

    def test_it_installs_from_a_site_that_p2_published(self):
        project = scratch(self.addCleanup)
        (project / "target/source/plugins").mkdir(parents=True)
        shutil.copy(self.jar, project / "target/source/plugins")
        shutil.copy(CHECKOUT / "tests/product/site-pom.xml", project / "pom.xml")
        subprocess.run([CHECKOUT / "releng/maven", "-B", "-q"], cwd=project, check=True)
        site = project / "target/repository"
        self.assertEqual(self.product.call("plugins", "install", site)[0], f"Installed {NAME} 1.0.0\n")
        self.assert_the_study_runs()

    def test_a_broken_jar_is_named_and_the_rest_work(self):
        self.product.call("plugins", "install", self.jar)
        (self.product.home / ".extenta/plugins/cut.jar").write_bytes(self.jar.read_bytes()[:2000])
        self.assertIn("plug-in cut.jar is skipped: it is not a jar, or it is damaged", self.assert_the_study_runs())

    def test_the_workbench_has_the_dialog(self):
        self.product.call("plugins", "install", self.jar)
        display = Display(self.addCleanup)
        display.open(self.product)
        window = display.window("Extenta")

        def opens_by_keyboard():
            display.xdotool("windowfocus", "--sync", window)
            display.xdotool("key", "Escape", "key", "alt+t", "sleep", "1", "key", "l", "sleep", "3")
            return display.xdotool("search", "--onlyvisible", "--name", "^Plug-ins *$")  # SWT pads titles

        wait_for(opens_by_keyboard, "the dialog", 90)  # The window shows before it takes keys.
