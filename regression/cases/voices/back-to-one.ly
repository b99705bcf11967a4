\version "2.24.0"
\header { texidoc = "After oneVoice, stems, slurs and rests are neutral again." }
{ \voiceOne d''4( e'') r2 \oneVoice d''4( e'') r2 }
