"""The toolbox: one file a tool."""

from .constraint import Constraint
from .demand import LandDemand
from .directionfactor import DirectionFactor
from .distancedecay import DistanceDecay
from .evaluate import Evaluate
from .samplecity import SampleCity
from .simulate import Simulate
from .standardise import Standardise
from .terrainfactor import TerrainFactor

TOOLS = (
    SampleCity,
    Standardise,
    DistanceDecay,
    TerrainFactor,
    DirectionFactor,
    Constraint,
    LandDemand,
    Simulate,
    Evaluate,
)
