\version "2.24.0"
\header { texidoc = "A slur clears the accidentals of the notes under it." }
{ f''4( gis'' bes'' f'') | e'( cis' bes e') }
