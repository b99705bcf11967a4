\version "2.24.0"
\header { texidoc = "A type that was never defined draws nothing, and a weaker one shows through." }
\paper { ragged-right = ##t }
{
  g'1 \bar "!!" % expect warning: bar line "!!" is not drawn
  a'1 \set Score.sectionBarType = "|||"
  \section % expect warning: bar line "|||" is not drawn
  b'1
}
