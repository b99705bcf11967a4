\version "2.24.0"
\header { texidoc = "A slur between stemless notes takes its side from where their stems would be." }
{ e'1( g') d''( f'') }
