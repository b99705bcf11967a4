\version "2.24.0"
\header { texidoc = "Each piece of a broken spanner may have its own pair of offsets." }
\paper { line-width = 50 indent = 0 }
{
  \offset positions #'((1 . 2) (-2 . -3)) Beam
  \override Beam.breakable = ##t
  c''2. d''8[ e'' \break f'' g''] r4 r2
}
