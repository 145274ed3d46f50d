"""Puts the built template and add-in in every wheel, editable ones included."""

import subprocess
import sys

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class BuildAddin(BuildHookInterface):
    def initialize(self, version, build_data):
        # Its own process, so that the checkout's packages are the ones imported.
        subprocess.run([sys.executable, "-B", "build_addin.py"], cwd=self.root, check=True)
