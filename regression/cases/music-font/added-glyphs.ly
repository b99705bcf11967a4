\version "2.26.0"
\header { texidoc = "The default font has the signs, heads and punctuation that came with 2.26." }
\markup \fontsize #3 {
  \musicglyph "scripts.uupbow" \musicglyph "scripts.dupbow"
  \musicglyph "scripts.udownbow" \musicglyph "scripts.ddownbow"
  \musicglyph "scripts.pedalheelcircle" \musicglyph "scripts.bachschleifer"
  \musicglyph "noteheads.u1arrow" \musicglyph "noteheads.d2arrow"
  \musicglyph "flags.stackedu5" \number "(3/4–5‒6)"
}
