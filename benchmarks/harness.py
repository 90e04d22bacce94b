"""Starts and times the product and the JMH kernels."""
import dataclasses
import functools
import json
import os
import platform
import re
import statistics
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

import scipy

ROOT = Path(__file__).resolve().parent.parent
TARGET = ROOT / "benchmarks" / "target"
KERNEL_JARS = re.compile(r"org\.extenta\.(model|spi|solvers|ratelaws|importers|study|simulation|fitting)_"
                         r"|org\.apache\.commons\.(math3|csv|commons-)|.*(snakeyaml|fastcsv)")


@dataclasses.dataclass
class Figure:
    """One line of the table, with the least or the most that its value may be."""
    work: str
    detail: str
    value: float
    unit: str
    least: float | None = None
    most: float | None = None

    @property
    def met(self):
        return (self.least is None or self.value >= self.least) and (self.most is None or self.value <= self.most)

    def __str__(self):
        target = f"at least {self.least:g}" if self.least is not None else f"at most {self.most:g}"
        value = f"{self.value:,.0f}" if self.value >= 100 else f"{self.value:.3g}"
        return f"  {self.work:34} {value:>9} {self.unit:16} {target:16} {'met' if self.met else 'MISSED':7} {self.detail}"


@dataclasses.dataclass
class Usage:
    seconds: float
    megabytes: float


def extenta(*arguments, cores=None, **environment):
    """Runs the launcher once, on all cores or on so many."""
    pin = (lambda: os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:cores])) if cores else None
    with tempfile.TemporaryFile() as log:
        began = time.perf_counter()
        process = subprocess.Popen([ROOT / "extenta", *arguments], stdout=log, stderr=log, preexec_fn=pin,
                                   env=os.environ | environment)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - began
        if status:
            log.seek(0)
            sys.exit(f"extenta {' '.join(map(str, arguments))} failed:\n{log.read().decode()[-2000:]}")
    return Usage(seconds, usage.ru_maxrss / (1024**2 if sys.platform == "darwin" else 1024))


def median_seconds(work, repeats):
    """The median time of some work, after one run that is not counted."""
    spent = []
    for _ in range(repeats + 1):
        began = time.perf_counter()
        work()
        spent.append(time.perf_counter() - began)
    return statistics.median(spent[1:])


def machine():
    """Builds the product if it is stale, and describes what the figures are measured on."""
    extenta("--version")
    cpus = Path("/proc/cpuinfo")
    name = re.search(r"model name\s*: (.*)", cpus.read_text()) if cpus.exists() else None
    return (f"{name[1] if name else platform.machine()}, {os.cpu_count()} cores, load {os.getloadavg()[0]:.1f}; "
            f"{platform.system()}; {java().parent.parent.name}; SciPy {scipy.__version__}")


@functools.cache
def java():
    """The Java that builds the project."""
    version = subprocess.run([ROOT / "releng" / "maven", "-B", "-v"], capture_output=True, text=True, check=True)
    return Path(re.search(r"runtime: (.*)", version.stdout)[1]) / "bin" / "java"


@functools.cache
def kernel_classpath():
    """Merges the built bundles that the kernels use into one plain jar, and compiles the kernels against it."""
    plugins = subprocess.run(["sh", "-c", 'root=$0; . "$root/releng/product.sh"; find_product && echo "$product"', ROOT],
                             capture_output=True, text=True, check=True).stdout.strip() + "/plugins"
    TARGET.mkdir(exist_ok=True)
    with zipfile.ZipFile(TARGET / "extenta.jar", "w") as merged:
        for jar in sorted(path for path in Path(plugins).glob("*.jar") if KERNEL_JARS.match(path.name)):
            with zipfile.ZipFile(jar) as bundle:
                for name in bundle.namelist():
                    if name.endswith(".class") and not name.startswith(("META-INF/", "module-info")):
                        merged.writestr(name, bundle.read(name))
    build = subprocess.run([ROOT / "releng" / "maven", "-B", "-q", "-f", ROOT / "benchmarks" / "pom.xml",
                            f"-Dextenta.jar={TARGET / 'extenta.jar'}", "compile"], capture_output=True, text=True)
    if build.returncode:
        sys.exit("The kernels do not build:\n" + build.stdout[-3000:])
    return f"{TARGET / 'classes'}{os.pathsep}{(TARGET / 'classpath').read_text()}"


def jmh(kernel, *jvm_options, **parameters):
    """The median seconds of one call of a kernel, warm and on one thread."""
    with tempfile.TemporaryDirectory() as scratch:
        result = Path(scratch) / "result.json"
        options = " ".join(("-XX:+UseSerialGC", "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0", *jvm_options))
        run = subprocess.run(
            [java(), "-cp", kernel_classpath(), "org.openjdk.jmh.Main", kernel, "-bm", "avgt", "-tu", "s", "-f", "1",
             "-wi", "6", "-w", "1", "-i", "5", "-r", "1", "-foe", "true", "-rf", "json", "-rff", result,
             "-jvmArgs", options, *(f"-p{name}={value}" for name, value in parameters.items())],
            capture_output=True, text=True)
        if run.returncode:
            sys.exit(f"The kernel {kernel} failed:\n{(run.stdout + run.stderr)[-3000:]}")
        return statistics.median(json.loads(result.read_text())[0]["primaryMetric"]["rawData"][0])
