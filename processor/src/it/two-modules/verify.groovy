def generated = { module ->
  new File(basedir, "$module/target/generated-sources/annotations/$module/VerifiedBounds.java").text
}
// Only guidance reads the runtime module.
assert !generated('physics').contains('all()')
assert generated('guidance').contains('all()')
// The contract of a class file is an assumption of the entry.
assert generated('guidance').contains('dynamicPressure')
