\version "2.24.0"
\header { texidoc = "Staccato dots and tenuto lines within the staff lie in spaces." }
{ g'4-. a'-. b'-. c''-. d''-. e''-. a'-- c''-- }
