\version "2.24.0"
\header { texidoc = "voltaSpannerDuration cuts a bracket short, and leaves it open." }
{ \set Score.voltaSpannerDuration = #(ly:make-moment 1) \repeat volta 2 { f'1 } \alternative { { g'1 a' } { b'1 } } }
