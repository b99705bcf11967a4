\version "2.24.0"
\header { texidoc = "Over a wide leap a slur stays short of the leap's own slope." }
{ c''4( c'''') c''''( c'') a( a') a'( a) }
