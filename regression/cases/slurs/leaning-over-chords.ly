\version "2.24.0"
\header { texidoc = "A leaning slur rises over the chords that it spans." }
{
  \override Slur.eccentricity = #2
  c''''8 f'_\( d''(~ d'' f''' <aeses''' ees''''>~ q f'''~ f''' aisis''')\) f''' r r2
}
