\version "2.24.0"
\header { texidoc = "A second extender, after an underscore, takes over from the first." }
{ g'2 a' b' c'' d''1 e'' }
\addlyrics { Ah __ _ _ __ _ _ now }
