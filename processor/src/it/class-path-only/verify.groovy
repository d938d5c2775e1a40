def expected = Runtime.version().feature() < 23 ? '[Bound.False]' : '[Bound.Unchecked]'
assert new File(basedir, 'build.log').text.contains(expected)
