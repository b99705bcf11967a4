\version "2.24.0"
\header { texidoc = "In two voices, scripts go to the outside." }
\new Staff << { c''4-. d''-> e''2\fermata } \\ { e'4-. f'-> g'2\fermata } >>
