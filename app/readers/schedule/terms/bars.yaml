# How bars are called out on drawings, as in H16@150. Letter case does not matter.
# Each series gives the text before and after the size, the diameter of each size, and the unit of both that diameter
# and a spacing that states none.
series:
  - before: [H, T, N, B, Y, HA, HD, DB, Ø, ⌀, ∅, φ, ϕ, ""]
    unit: mm
    sizes: {6: 6, 8: 8, 10: 10, 12: 12, 14: 14, 16: 16, 18: 18, 20: 20, 22: 22, 24: 24, 25: 25, 26: 26, 28: 28, 30: 30,
            32: 32, 36: 36, 40: 40, 50: 50}
  # ASTM A615
  - before: ["#", No., "No"]
    unit: in
    sizes: {3: 0.375, 4: 0.5, 5: 0.625, 6: 0.75, 7: 0.875, 8: 1.0, 9: 1.128, 10: 1.27, 11: 1.41, 14: 1.693, 18: 2.257}
    # In ASTM A615M this number is a far smaller bar, so it is refused beside a metric spacing.
    also_metric: [10]
  # CSA G30.18
  - after: [M]
    unit: mm
    sizes: {10: 11.3, 15: 16.0, 20: 19.5, 25: 25.2, 30: 29.9, 35: 35.7}

between: ["@", "-", "–", /, at]
# Words that may follow the spacing: those that mean each way, and those that change nothing.
each_way: [EW, E.W., E.W, each way, BW, B.W., both ways]
fillers: [c/c, cc, o.c., o.c, o/c, oc, ctrs, cts, crs, centres, centers, top]

# A spacing outside these, in mm, is in another unit than it seems.
least_spacing: 40
most_spacing: 1000
