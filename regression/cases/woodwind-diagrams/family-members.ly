\version "2.24.0"
\header { texidoc = "Each member of a family has the keys that it adds to the plain instrument." }
\markup \override #'(size . 0.5) \fill-line {
  \woodwind-diagram #'piccolo #'() \woodwind-diagram #'flute-b-extension #'()
  \woodwind-diagram #'bass-clarinet #'()
  \woodwind-diagram #'low-bass-clarinet #'() \woodwind-diagram #'baritone-saxophone #'()
  \woodwind-diagram #'contrabassoon #'() }
