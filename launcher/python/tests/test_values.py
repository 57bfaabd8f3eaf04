"""What becomes of values on their way to Sonde and back. No test here starts it."""

import sys
import tempfile
import unittest
from pathlib import Path
from unittest import mock

import sonde
from sonde._settings import settings


class Settings(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def settings(self, **options):
        return settings(options, self.folder)

    def test_settings(self):
        self.assertEqual(
            self.settings(min_distance=0.5, plain=True, report=False, seed=0, budget=None, pst=Path("a.pst")),
            {"min-distance": "0.5", "plain": "true", "report": "false", "seed": "0", "pst": "a.pst"},
        )

    def test_lists_and_tables_of_settings(self):
        self.assertEqual(
            self.settings(existing=['a"\\', 7], prior={"k": {"name": "matern", "max_iter": (1, 2)}}),
            {"existing": ['a"\\', "7"], "prior.k.name": ["matern"], "prior.k.max_iter": ["1", "2"]},
        )

    def test_records_become_a_table(self):
        self.settings(candidates=[{"observation": "#1", "x": 2}, {"observation": "b", "cost": 3.5}])
        self.assertEqual(
            (self.folder / "candidates.csv").read_text().splitlines(),
            ['"observation","x","cost"', '"#1",2,""', '"b","",3.5'],
        )

    def test_an_unknown_type_is_refused_by_its_keyword(self):
        with self.assertRaisesRegex(TypeError, "'noise' cannot be a builtin_function"):
            self.settings(noise=len)

    def test_data_in_the_place_of_the_study_is_refused(self):
        with self.assertRaisesRegex(TypeError, "by keyword"):
            sonde.design([[1, 2], [3, 4]])


class Results(unittest.TestCase):
    TABLE = b"sensor,x,existing\n007,,true\nNA,0.1,false\n'=A1,-2,false\n"

    def test_tables_without_pandas(self):
        with mock.patch.dict(sys.modules, pandas=None):
            self.assertEqual(
                sonde.Result("", {"design.csv": self.TABLE}).design,
                [
                    {"sensor": "007", "x": None, "existing": True},
                    {"sensor": "NA", "x": 0.1, "existing": False},
                    {"sensor": "=A1", "x": -2, "existing": False},
                ],
            )

    def test_a_missing_table_names_the_others(self):
        with self.assertRaisesRegex(AttributeError, "no 'draws'. Its tables are: design"):
            sonde.Result("", {"design.csv": self.TABLE}).draws

    def test_the_report_cannot_leave_its_frame(self):
        shown = sonde.Result("", {"report.html": b'"></iframe><b>'})._repr_html_()
        self.assertIn('srcdoc="&quot;&gt;&lt;/iframe&gt;&lt;b&gt;"', shown)
