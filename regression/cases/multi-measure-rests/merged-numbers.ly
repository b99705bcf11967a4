\version "2.24.0"
\header { texidoc = "Two voices that rest equally long share one number." }
\new Staff { \compressEmptyMeasures << { R1*6 } \\ { R1*6 } >> }
