\version "2.24.0"
\header {
  texidoc = "A beam that is broken runs on to the end of one line and from the start of the next."
}
\paper { ragged-right = ##t }
{ \override Beam.breakable = ##t \time 2/4 r4 e'8[ f' \break g' a'] r4 }
