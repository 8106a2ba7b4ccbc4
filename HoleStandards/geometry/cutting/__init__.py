"""The steps behind `geometry.cut`: probe the stock, plan each hole, stitch or subtract it, name the result."""
