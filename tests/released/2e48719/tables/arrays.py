import numpy as np

a = np.array([0.4, 0.3, 0])
b = np.array([0, -0.4, 0.6])
e = np.array([0, 1, 0.5 - 1])
c = np.array([0, 0.4, -0.6])
d = np.array([0.4, 0.3, np.cos(np.pi / 2)])
f = np.array([0, 0.25, 1])
p = np.array([0.25, 0.35, 0.4])  # sums to 1
