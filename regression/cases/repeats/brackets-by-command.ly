\version "2.24.0"
\header {
  texidoc = "Brackets that commands start and stop may follow each other, be replaced at once, and
    go on over a break within a bar."
}
\layout { ragged-right = ##t }
{
  c'1 \set Score.repeatCommands = #'((volta "A") start-repeat) d'1
  \set Score.repeatCommands = #'((volta #f) (volta "B") end-repeat) e'1 \break
  f'2 \set Score.repeatCommands = #'((volta #f)) g'2 \break
  \set Score.repeatCommands = #'((volta "C")) a'1 \set Score.repeatCommands =
    #'((volta #f) end-repeat) b'1
}
