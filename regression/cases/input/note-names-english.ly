\version "2.24.0"
\header { texidoc = "English note names give the same scale twice: abbreviated, then spelt out." }
\language "english"
{ cs'4 ef' fss' bff' | c-sharp'4 e-flat' f-sharpsharp' b-flatflat' }
