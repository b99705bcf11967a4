\version "2.24.0"
\header { texidoc = "Each syllable is centred under its note, with hyphens within words." }
\relative { g'4 a b g | c2 b } \addlyrics { Ev -- ery lit -- tle riv -- er }
