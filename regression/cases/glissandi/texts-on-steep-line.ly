\version "2.24.0"
\header { texidoc = "On a steep glissando the line keeps clear of the texts at both its ends." }
{
  \override Glissando.bound-details.left.text = "from"
  \override Glissando.bound-details.right.text = \markup \right-align "to"
  \override Glissando.minimum-length = #16
  \override Glissando.springs-and-rods = #ly:spanner::set-spacing-rods
  a2\glissando e''' e'''\glissando a
}
