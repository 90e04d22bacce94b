"""An unpacked archive, and an ordinary user who runs it."""
import json
import os
import shutil
import subprocess
import tempfile
import time
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[2]
NOBODY = 65534
PUBLISHED_RSS = 19.872  # alpha-pinene


def archive(ending):
    (found,) = (CHECKOUT / "dist").glob(f"extenta-*{ending}")
    return found


def scratch(add_cleanup):
    """A folder with a space and an accent in its name, which any user can reach."""
    top = Path(tempfile.mkdtemp(prefix="extenta-test-"))
    top.chmod(0o755)
    add_cleanup(shutil.rmtree, top)
    add_cleanup(subprocess.run, ["chmod", "-R", "u+w", top])
    folder = top / "mes données"
    folder.mkdir()
    return folder


def wait_for(condition, what, seconds=180):
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        if time.monotonic() > deadline:
            raise AssertionError(f"waited in vain for {what}")
        time.sleep(0.3)
    return value


def read_result(folder):
    return json.loads((folder / "result.json").read_text(encoding="utf-8"))


class Product:
    """Read-only, and run with no locale and no JAVA_HOME. Root runs it as nobody, since root can write anywhere."""

    def __init__(self, folder, ending):
        subprocess.run(["tar", "-xzf", archive(ending), "-C", folder], check=True)
        self.root, self.home = folder / "extenta", folder / "home"
        subprocess.run(["chmod", "-R", "a-w,a+rX", self.root], check=True)
        self.home.mkdir()
        self.user = {}
        if os.geteuid() == 0:
            os.chown(self.home, NOBODY, NOBODY)
            self.user = {"user": NOBODY, "group": NOBODY, "extra_groups": []}
        self.environment = {"HOME": str(self.home), "PATH": os.environ["PATH"]}
        self.pinene = self.root / "examples/alpha-pinene/study.yaml"

    def start(self, *arguments, output=subprocess.PIPE, **environment):
        return subprocess.Popen(
            [self.root / "extenta", *arguments], cwd=self.home, env=self.environment | environment, encoding="utf-8",
            stdin=subprocess.DEVNULL, stdout=output, stderr=output, **self.user)

    def call(self, *arguments, exit=0, **environment):
        """Standard output and standard error, once the exit code has proved right."""
        with self.start(*arguments, **environment) as process:
            out, err = process.communicate(timeout=300)
        assert process.returncode == exit, f"{arguments} ended with {process.returncode}:\n{out}\n{err}"
        assert "\tat " not in err, err
        return out, err

    def prepare(self):
        self.call("--version", EXTENTA_START="prepare")

    def cached(self, name):
        return next(self.home.glob(f".cache/extenta/start/*/{name}"), None)


class Display:
    """A virtual display of the tests' own."""

    def __init__(self, add_cleanup):
        server = subprocess.Popen(
            ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1400x900x24"],
            stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
        add_cleanup(server.communicate)
        add_cleanup(server.terminate)
        self.name = ":" + server.stdout.readline().strip()
        self.add_cleanup = add_cleanup

    def xdotool(self, *arguments):
        environment = os.environ | {"DISPLAY": self.name}
        return subprocess.run(["xdotool", *arguments], env=environment, capture_output=True, text=True).stdout

    def window(self, title):
        def found():
            assert self.process.poll() is None, self.output.read_text()
            return self.xdotool("search", "--onlyvisible", "--name", title)

        return wait_for(found, f"a window {title}", 90).split()[0]

    def open(self, product, *arguments):
        self.output = product.home / "workbench.out"
        with self.output.open("w") as output:
            self.process = product.start(*arguments, output=output, DISPLAY=self.name)
        self.add_cleanup(self.process.wait)
        self.add_cleanup(self.process.kill)
