\version "2.24.0"
\header {
  texidoc = "Slurs that overlap take different numbers; one that starts where another ends takes
    its number again."
}
% also write: musicxml
{
  c''4\( d''( e'')( f'') | g''^( a'')\) \slurDashed b''_( c''') |
  c''2\repeatTie <d'' f''>\laissezVibrer |
}
