def builds = new File(basedir, 'build.log').text.split('Scanning for projects')
assert !builds[1].contains('[Bound.')
assert builds[2].contains('[Bound.False] TURN_RATE')
assert builds[3].contains('[Bound.False] TURN_RATE')
assert !builds[4].contains('[Bound.')

['generated-sources/annotations', 'generated-test-sources/test-annotations'].each { folder ->
  def source = new File(basedir, "target/$folder/flight/VerifiedBounds.java").text
  assert source.contains('Nearest double 3.0572')
  assert !source.contains('REMOVED')
}
