"""The same loads, as each program writes them."""

import pytest

from rcdesign_xl.csi.model import Combination
from rcdesign_xl.csi.programs import Program
from tests.support.exports import model_of

ETABS_18 = """TABLE:  Load Pattern Definitions
Name;Is Auto Load;Type
PP;No;Dead
Q;No;Seismic
TABLE:  Load Pattern Definitions - Auto Seismic - User Coefficient
Name;X Dir?;X Dir Plus Ecc?;Y Dir?;Y Dir Plus Ecc?
Q;No;No;No;Yes
TABLE:  Load Case Definitions - Linear Static
Name;Load Type;Load Name;Load SF
G;Load;PP;1
F;Load;Q;0.5
TABLE:  Load Case Definitions - Response Spectrum
Name;Load Name;Trans Accel SF;Angle
S;U2;9.81;90
;U1;2.94;90
TABLE:  Load Combination Definitions
Name;Type;Is Auto;Load Name;SF
T;Envelope;No;U;1
U;Linear Add;No;G;1.2
U;;;S;-1
TABLE:  Program Control
ProgramName;Version
ETABS;20.3.0
"""
ETABS_17 = """TABLE:  Load Patterns
Name;Type;Self Weight Multiplier
PP;Dead;1
Q;Seismic;0
TABLE:  Auto Seismic - User Coefficients
Load Pattern;Type;Direction
Q;Seismic;Y + Ecc. X
TABLE:  Load Cases - Static - Linear
Name;Load Type;Load Name;Scale Factor
G;Load Pattern;PP;1
F;Load Pattern;Q;0.5
TABLE:  Load Cases - Response Spectrum
Name;Load Type;Load Name;Scale Factor;Angle
S;Acceleration;U1;9810;0
TABLE:  Load Combinations
Name;Load Case/Combo;Scale Factor;Type
U;G;1.2;Linear Add
U;S;-1;
T;U;1;Envelope
"""
SAP2000 = """TABLE:  "PROGRAM CONTROL"
   ProgramName=SAP2000   Version=24.0.0   CurrUnits="KN, m, C"
TABLE:  "LOAD PATTERN DEFINITIONS"
   LoadPat=PP   DesignType=Dead
   LoadPat=Q   DesignType=Seismic
TABLE:  "AUTO SEISMIC - USER COEFFICIENT"
   LoadPat=Q   Dir=Y   PercentEcc=0,05
TABLE:  "LOAD CASE DEFINITIONS"
   Case=S   Type=LinRespSpec
   Case=G   Type=LinStatic
TABLE:  "CASE - STATIC 1 - LOAD ASSIGNMENTS"
   Case=G   LoadType="Load pattern"   LoadName=PP   LoadSF=1
   Case=F   LoadType="Load pattern"   LoadName=Q   LoadSF=0,5
TABLE:  "CASE - RESPONSE SPECTRUM 2 - LOAD ASSIGNMENTS"
   Case=S   LoadType=Acceleration   LoadName=U1   Angle=0   TransAccSF=9,81
TABLE:  "COMBINATION DEFINITIONS"
   ComboName=U   ComboType="Linear Add"   CaseType="Linear Static"   CaseName=G   ScaleFactor=1,2
   ComboName=U   CaseType="Response Spectrum"   CaseName=S   ScaleFactor=-1
   ComboName=T   ComboType=Envelope   CaseType="Response Combo"   CaseName=U   ScaleFactor=1
"""
E2K = """  PROGRAM "ETABS" VERSION "2016 16.2.1"
  UNITS "KN" "M" "C"
  LOADPATTERN "PP" TYPE "Dead" SELFWEIGHT 1
  LOADPATTERN "Q" TYPE "Seismic" SELFWEIGHT 0
  SEISMIC "Q" "User Coefficient" DIR "Y Y+ECC Y-ECC" ECC 0.05
  LOADCASE "G" TYPE "Linear Static" INITCOND "PRESET"
  LOADCASE "G" LOADPAT "PP" SF 1
  LOADCASE "F" TYPE "Linear Static"
  LOADCASE "F" LOADPAT "Q" SF 0.5
  LOADCASE "S" TYPE "Response Spectrum" MODALCASE "Modal"
  LOADCASE "S" ACCEL "U1" FUNC "NEC" SF 9.81
  COMBO "U" TYPE "Linear Add"
  COMBO "U" LOADCASE "G" SF 1.2
  COMBO "U" LOADCASE "S" SF -1
  COMBO "T" TYPE "Envelope"
  COMBO "T" LOADCOMBO "U" SF 1
"""
ETABS_9 = """  PROGRAM "ETABS" VERSION "9.7.4"
  UNITS "TON" "M"
  LOADCASE "SD" TYPE "SUPER DEAD" SELFWEIGHT 0
  LOADCASE "W" TYPE "WIND" SELFWEIGHT 0
  WIND "W" "ASCE7-02" EXPOSURE "DIAPHRAGMS" ANGLE 90
  RSCASE "SX" DAMP 0.05 ANG 0
  RSCASE "SX" FUNC1 "D" SF1 9.81
  RSCASE "S45" ANG 45 FUNC1 "D" SF1 9.81
  RSCASE "SV" FUNC3 "D" SF3 6.5
  COMBO "SX" TYPE "ADD"
  COMBO "SX" SPEC "SX" SF 0.25
  COMBO "U" TYPE "SRSS" DESIGN "CONCRETE"
  COMBO "U" LOAD "SD" SF 1.2
  COMBO "U" COMBO "SX" SF 1
"""


@pytest.mark.parametrize(
    ("text", "program"),
    [(ETABS_18, "ETABS_18"), (ETABS_17, "ETABS_17"), (SAP2000, "SAP2000"), (E2K, "ETABS_17")],
    ids=["ETABS 18", "ETABS 17", "s2k", "e2k"],
)
def test_every_container_gives_the_same_loads(tmp_path, text, program):
    model = model_of(tmp_path, text)
    assert model.combinations == {
        "U": Combination("add", [("G", 1.2, False), ("S", -1, False)]),
        "T": Combination("envelope", [("U", 1, True)]),
    }
    assert model.case_patterns == {"G": {"PP": 1}, "F": {"Q": 0.5}}
    assert model.load_types == {"PP": "Dead", "Q": "Seismic"}
    assert (model.spectra, model.case_directions) == ({"S"}, {"S": "X", "Q": "Y", "F": "Y"})
    assert model.program is Program[program]


def test_in_etabs_9_a_combination_may_be_named_as_its_spectrum(tmp_path):
    model = model_of(tmp_path, ETABS_9)
    assert model.combinations == {
        "SX": Combination("add", [("SX", 0.25, False)]),
        "U": Combination("SRSS", [("SD", 1.2, False), ("SX", 1, True)]),
    }
    assert model.case_directions == {"SX": "X", "S45": "XY", "SV": "Z", "W": "Y"}
    assert (model.load_types["SD"], model.case_patterns["SD"]) == ("SUPER DEAD", {"SD": 1})
