\version "2.24.0"
\header { texidoc = "Each clef has its own places for the seven sharps and the seven flats." }
\layout { indent = 0 \context { \Staff \omit TimeSignature printKeyCancellation = ##f explicitKeySignatureVisibility = #end-of-line-invisible explicitClefVisibility = #end-of-line-invisible } }
keys = #(define-music-function (clef) (string?) #{ \clef #clef \key cis \major c'1 \key ces \major c'1 #})
{ \keys french \keys soprano \keys mezzosoprano \keys alto \keys tenor \keys baritone \keys varbaritone \keys subbass \keys GG \keys tenorG \keys varC \keys tenorvarC }
