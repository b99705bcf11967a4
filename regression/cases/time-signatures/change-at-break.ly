\version "2.24.0"
\header { texidoc = "A new metre shows at the end of one line and the start of the next only." }
\paper { ragged-right = ##t }
{ d''1 \break \time 3/8 c''4. \break b'4. }
