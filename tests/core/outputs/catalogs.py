"""Price lists for the village with more than sizes and prices."""

from tests import village

CLASSED = "diameter,nominal,pressure_class,cost\n80,90,PN10,10\n150,160,PN6,25\n200,225,PN6,40\n"

# The main is large enough, but has furred up.
LINED_INP = village.INP.replace("P1 R A 1000 100 130", "P1 R A 1000 200 50")
LINED_CATALOG = "diameter,cost,lining_cost,lined_roughness\n80,10,,\n200,40,7,130\n"
