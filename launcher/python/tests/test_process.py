"""The kept process. A start takes seconds, so each test follows one through several events."""

import os
import shutil
import signal
import subprocess
import sys
import threading
import unittest
from concurrent.futures import ThreadPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from unittest import mock

import sonde
from support import (
    CHECKOUT, OBSERVATIONS, PARAMETERS, PRIOR, QUICK, TEMPORARY, InEmptyFolder, is_alive, kept, wait_until
)


def best(sensors=1):
    return sonde.design(parameters=PARAMETERS, observations=OBSERVATIONS, sensors=sensors, **QUICK).sensors


def in_a_worker():
    return best(), kept()


def shell_model(script):
    return dict(model={"name": "command", "command": ["sh", "-c", script], "observations": "h"}, prior=PRIOR, samples=1)


@unittest.skipIf(os.name == "nt", "The models are shell scripts.")
class KeptProcess(InEmptyFolder):
    def sleeper(self):
        return shell_model(f"echo $$ > '{self.folder}/new'; mv '{self.folder}/new' '{self.folder}/pid'; exec sleep 600")

    def once_it_sleeps(self, action):
        threading.Thread(target=lambda: (wait_until(Path("pid").exists), action()), daemon=True).start()

    def test_it_is_kept_but_sees_a_changed_file(self):
        best()
        before = kept()
        for header in ("a,b,c", "c,b,a"):
            Path("o.csv").write_text("\n".join([header, *(",".join(map(str, row)) for row in OBSERVATIONS)]))
            os.utime("o.csv", (0, 0))
            result = sonde.design(parameters=PARAMETERS, observations="o.csv", sensors=1, **QUICK)
            self.assertEqual(result.sensors, [header[-1]])
        self.assertEqual(kept(), before)

    def test_a_changed_variable_folder_and_plug_in_take_effect(self):
        best()
        Path("elsewhere/jars").mkdir(parents=True)
        with mock.patch.dict(os.environ, LEVEL="7"):
            runs = sonde.sample(**shell_model("echo $LEVEL > observations.csv"))
            self.assertIn(b"r0,7", runs.files["observations.csv"])

            os.chdir("elsewhere")
            study = dict(parameters=PARAMETERS, observations=OBSERVATIONS, sensors=1, criterion="worst-case", **QUICK)
            with self.assertRaisesRegex(ValueError, "worst-case"):
                sonde.design(**study, plugins="jars")
            jar = shutil.copy(CHECKOUT / "integration-tests/release/1.0.0/plugins/worst-case.jar", "jars")
            self.assertEqual(sonde.design(**study, plugins="jars").json["criterion"], "worst-case")
            sonde.draw(prior=PRIOR, samples=1, plugins="jars", out="here")
            self.assertTrue((self.folder / "elsewhere/here/parameters.csv").exists())

            Path(jar).write_bytes(b"broken")
            for _ in range(2):
                with self.assertWarnsRegex(sonde.SondeWarning, "was not installed"), self.assertRaises(ValueError):
                    sonde.design(**study, plugins="jars")
        self.assertEqual(len(kept()), 1)

    def test_an_interrupt_ends_the_model_and_keeps_the_process(self):
        best()
        before = kept()
        self.addCleanup(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, signal.default_int_handler))
        self.once_it_sleeps(lambda: os.kill(os.getpid(), signal.SIGINT))
        with self.assertRaises(KeyboardInterrupt):
            sonde.sample(**self.sleeper())
        self.assertFalse(is_alive(int(Path("pid").read_text())))
        self.assertEqual((best(), kept()), (["o2"], before))
        self.assertNotEqual(os.getpgid(before[0]), os.getpgid(0), "Ctrl-C reaches the whole group.")

    def test_a_kill_fails_only_the_call_that_it_meets(self):
        def kill(parameters):
            if len(calls) == 1:
                os.kill(kept()[-1], signal.SIGKILL)
            calls.append(parameters)
            return [0]

        calls = []
        sonde.close()
        with self.assertRaisesRegex(sonde.SondeError, "killed by signal 9"):
            sonde.sample(model=kill, prior=PRIOR, samples=3)
        self.assertEqual(best(), ["o2"])
        os.kill(*kept(), signal.SIGKILL)
        self.assertEqual(best(), ["o2"])

    def test_it_ends_when_out_of_memory_or_idle_and_leaves_no_file(self):
        sonde.close()
        with mock.patch.dict(os.environ, SONDE_JAVA_OPTS="-Xmx64m -XX:TieredStopAtLevel=1 -Dsonde.idle=1"):
            with self.assertRaisesRegex(sonde.SondeError, "memory"):
                sonde.draw(prior=PRIOR, samples=100_000_000)
            spent = kept()
            self.assertEqual(best(), ["o2"])
            self.assertFalse(any(map(is_alive, spent)))
            wait_until(lambda: not kept())
        self.assertEqual(os.listdir(TEMPORARY), [])

    def test_threads_and_forks_have_answers_of_their_own(self):
        best()
        before = kept()
        with get_context("fork").Pool(1) as pool:
            sensors, (workers,) = pool.apply(in_a_worker)
        self.assertEqual(sensors, ["o2"])
        self.assertNotIn(workers, before)
        self.assertEqual((best(), kept()), (["o2"], before))
        wait_until(lambda: not list(TEMPORARY.glob(f"sonde-{workers}-*")))

        with ThreadPoolExecutor(2) as threads:
            self.assertEqual(list(threads.map(best, [1, 2, 3] * 4)), [["o2"], ["o2", "o1"], ["o2", "o1", "o0"]] * 4)
        processes = kept()
        sonde.close()
        self.assertFalse(any(map(is_alive, processes)))

    def test_pythons_death_ends_sonde_and_the_model(self):
        program = f"import sonde; sonde.sample(**{self.sleeper()!r})"
        environment = {**os.environ, "TMPDIR": str(self.folder)}
        with subprocess.Popen([sys.executable, "-c", program], env=environment, stderr=subprocess.DEVNULL) as python:
            self.once_it_sleeps(python.kill)
        wait_until(lambda: not is_alive(int(Path("pid").read_text())) and not list(self.folder.glob("sonde-[0-9]*")))
