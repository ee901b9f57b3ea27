"""A small network with a pump, a tank and a period."""

# The pump lifts from the well to A. The tank floats on B, and C draws most at 2:00.
PUMPED = """[JUNCTIONS]
S 0 0
A 10 0
B 12 2
C 18 10 day
[RESERVOIRS]
W 1
[TANKS]
T 50 3 1 6 20
[PIPES]
P0 W S 10 200 130
P1 A B 800 200 130
P2 C B 600 150 130
P3 B T 300 150 130
[PUMPS]
U S A HEAD lift
[CURVES]
lift 25 58
[PATTERNS]
day 0.5 1 1.6 0.8
[TIMES]
Duration 3:00
[OPTIONS]
Units LPS
"""

OPTIONS = 'id,cost,name,curve\nU,0,,\nU,30000,Small,"(14, 55)"\n'
