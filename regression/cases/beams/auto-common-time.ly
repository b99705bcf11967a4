\version "2.24.0"
\header { texidoc = "In common time eighths are beamed by half bars, and sixteenths by beats." }
{ \repeat unfold 8 g'8 \repeat unfold 8 g'16 g'8 g'16 g' g'8 g' }
