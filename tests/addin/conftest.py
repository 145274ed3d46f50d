import pickle

import pytest

from tests.support import stand_in


@pytest.fixture(scope="session")
def _example_in_excel(pristine_example):
    excel = stand_in.Excel()
    excel.open(pristine_example, "Diseño & Cálculo T=0.5 'a'.xlsm")
    return pickle.dumps(excel)


@pytest.fixture
def excel(_example_in_excel):
    """A stand-in Excel with the calculated example open."""
    return pickle.loads(_example_in_excel)


@pytest.fixture
def book(excel):
    return next(iter(excel.books.values()))
