"""MSC-PSO: its equations, the paper's run, and the hybrid method's swarms over routes and sizes."""
