\version "2.24.0"
\header { texidoc = "A seventh chord in root position, inverted twice upward and once downward." }
seventh = <d' f' a' c''>2
{ \seventh \invertChords 1 \seventh \invertChords 2 \seventh \invertChords -1 \seventh }
