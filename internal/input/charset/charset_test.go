package charset

import (
	"strings"
	"testing"
)

func encoded(t *testing.T, name, text string) string {
	t.Helper()
	data, err := codePage(name).NewEncoder().String(text)
	if err != nil {
		t.Fatal(name, text, err)
	}
	return data
}

func TestWesternTextIsRead(t *testing.T) {
	for _, text := range []string{
		"Café “Ré”", "l’été à Orléans – œuvres créées", "Müller-Lüdenscheidt, Größe", "¿Año? Peña Núñez",
		"coleções de São João",
		"Århus, Tromsø", "Hämäläinen, päätös", "Þórður Guðmundsson", "città, così, più",
		"£5, 8½ × 11, 20°C, nº 3, ©1990",
		"« Écoles »", "ÉTÉ", "Miloš Forman", "Brontë’s letters… 1840–1850", "2 m², Kodak®",
	} {
		for _, data := range []string{encoded(t, Windows1252, text), "Naïve " + encoded(t, Windows1252, text)} {
			if got, e := Decode(data, ""); !strings.HasSuffix(got, text) || e.Doubtful || e.Name != Windows1252 {
				t.Errorf("%q is read as %q, %+v", text, got, e)
			}
		}
	}
}

func TestLongTexts(t *testing.T) {
	sound := strings.Repeat("Gaîté\u00a0» Müller ", 30)
	for word, doubted := range map[string]bool{"": false, "MÜnchen": false, "Wa³êsa": true} {
		if got, e := Decode(encoded(t, Windows1252, sound+word), ""); got != sound+word || e.Doubtful != doubted {
			t.Errorf("with %q: got %.20q, %+v", word, got, e)
		}
	}
}

func TestOtherCodePagesAreDoubtedUntilStated(t *testing.T) {
	for name, texts := range map[string][]string{
		"Shift_JIS":    {"早乙女表テスト", "東京", "手紙"},
		"GBK":          {"北京大学", "档案"},
		"EUC-KR":       {"서울 사진"},
		"windows-1251": {"Архив", "Дом 5"},
		"windows-1253": {"Αθήνα"},
		"windows-1250": {"Wałęsa", "Łódź", "Poznań", "Dvořák", "město", "Petőfi", "Český"},
		"windows-1254": {"İstanbul", "Eşref"},
		"macintosh":    {"Café", "Köln", "Müller", "Málaga", "Lee’s"},
		"cp850":        {"Café", "Köln", "Müller", "Peña", "García"},
	} {
		for _, text := range texts {
			data := "1," + encoded(t, name, text) + ",2"
			if got, e := Decode(data, ""); !e.Doubtful {
				t.Errorf("%q in %s is taken for %q", text, name, got)
			}
			if got, e := DecodeAs(data, "", name); got != "1,"+text+",2" || e.Doubtful {
				t.Errorf("%q, stated as %s, is read as %q, %+v", text, name, got, e)
			}
		}
	}
}

func TestWhatTheFileShowsGoesBeforeWhatIsStated(t *testing.T) {
	for _, c := range []struct{ data, declared, want string }{
		{"Café", "", "Café"},
		{"\xFF\xFEC\x00\xE9\x00", "", "Cé"},
		{"C\x00\x00\x00\xE9\x00\x00\x00", "", "Cé"},
		{"Caf\xE9", "ISO-8859-1", "Café"},
		{"\xC0\xF0\xF5\xE8\xE2", "ISO-8859-1", "Архив"}, // the declaration cannot be true
	} {
		if got, e := DecodeAs(c.data, c.declared, "windows-1251"); got != c.want || e.Doubtful {
			t.Errorf("%q is read as %q, %+v", c.data, got, e)
		}
	}
	if _, e := DecodeAs("Caf\xE9,", "", "Shift_JIS"); !e.Doubtful {
		t.Error("an encoding that does not fit is believed")
	}
	if CheckName("klingon") == nil || CheckName("UTF-8") != nil || CheckName("Mac Roman") != nil {
		t.Error("names are misjudged")
	}
}

func TestGarbled(t *testing.T) {
	for text, want := range map[string]string{
		"The CafÃ© Royal": "Café", "Leeâ€™s": "Lee’s", "CafÃƒÂ©": "Café", "Ð”Ð¾Ð¼": "Дом", "Ã‰cole": "École",
		"Leeâ\u0080\u0099s": "Lee’s",
		"Café":              "", "„Gruß“": "", "“IRMÃ”": "", "SÃO": "", "château": "", "CAFÉ”": "", "été\u00a0»": "",
	} {
		if found, got := Garbled(text); got != want || !strings.Contains(text, found) {
			t.Errorf("%q: found %q for %q, want %q", text, found, got, want)
		}
	}
}
