package extent

// The small words of a statement, in all the languages of units.txt, as fold leaves them.
var (
	// roughly stands before an estimate.
	roughly = setOf("~ ≈ ± about approx approximately appr app apx around c ca cca circa estimated est",
		"roughly some nearly almost environ env quelque pres etwa rund rd ungefahr knapp ongeveer",
		"aproximadamente aprox unos unas cerca")
	// above stands before a lower limit, which passes for an estimate if it is large.
	above = setOf("> over more than least uber mehr als ruim meer dan mas oltre mais")
	// total marks the amount that covers the others.
	total = setOf("total totals totaling totalling totaled altogether insgesamt zusammen gesamt",
		"gesamtumfang totaal totale")
	each = setOf("each apiece chacun chacune chaque je jeweils elk cada ciascuno ciascuna")
	// opening holds the words of a sentence that leads up to an amount: "The collection consists of".
	opening = setOf("the this these it there collection collections fonds papers records archive archives",
		"series accession",
		"material materials is are has consists consist consisting contains contain containing comprises comprise",
		"comprised comprising composed made up measures occupy occupies fill fills holds",
		"amounts housed stored of in to at a an",
		"extent size quantity le la ce cette se compose comprend comporte contient constitue represente de d",
		"der die das bestand nachlass sammlung umfasst umfaßt besteht aus enthalt umfang het archief collectie omvat",
		"bestaat uit bevat beslaat omvang el fondo coleccion consta contiene comprende il e composto costituito da di",
		"consistenza o fundo por")
	// counting holds the words of a label that come before its unit: "Number of boxes: 7".
	counting = setOf("number no of nombre de d anzahl der aantal numero di")

	and  = setOf("& and et und y e och og")
	plus = setOf("+ plus also sowie nebst ainsi zuzuglich zzgl alsmede")
	// including opens a list of what the amount before it covers.
	including = setOf("including includes include incl inc containing contains comprising consisting",
		"chiefly mostly mainly",
		"which dont comprenant contenant compris davon darunter darin inkl enthaltend enthalt bestehend waarvan",
		"waaronder inclusief bevattende incluye incluyendo contiene cui incluindo")
	// within opens the containers of the amount before it.
	within = setOf("in on dans sur auf im op em su")
	of     = setOf("of de d des du von van di")
	with   = setOf("with avec mit met con com zu")
	// orElse opens another measure of the same material.
	orElse = setOf("= / or ou oder soit equals ie entsprechend correspondant")
	// otherJoints end the name of a unit, and open words that only describe it.
	otherJoints = setOf("en for from by to at about a an the as that pour par au aux fur aus uber voor uit para del")

	// doubtful words say that a number is not simply how much there is now.
	doubtful = setOf("< originally formerly previously once missing lost destroyed discarded deaccessioned removed",
		"returned transferred withdrawn weeded stolen survive survives surviving remain remains remaining reduced",
		"expected anticipated less fewer under per not except excluding excl without minus unknown",
		"additional addition additions accrual accruals another others further several few many numerous",
		"manquant manquants manque manquent perdu perdus detruit detruits initialement origine moins sauf",
		"ursprunglich ehemals fruher fehlt fehlen verloren vernichtet kassiert weniger weitere ohne",
		"oorspronkelijk ontbreekt ontbreken vernietigd minder originalmente faltan menos originariamente mancanti")
	// notCounting words take the number before them for themselves: "120 format negatives", "two score letters".
	notCounting = setOf("format size type model series gauge score gross")
	// spanning words are doubtful unless a year follows them.
	spanning = setOf("between entre zwischen bis tussen tra")
	// notUnits follow numbers that are not amounts, or describe a unit that is left unsaid: "3 March", "1 oversize".
	notUnits = setOf("january february march april may june july august september october november december",
		"jan feb mar apr jun jul aug sep sept oct nov dec year years month months week weeks day days century",
		"centuries ans jahre jaar anos anni percent x k times each more only total oversize oversized large small",
		"flat linear cubic half bound loose color colour digital various misc miscellaneous unspecified",
		"hundreds thousands dozens part parts portion portions series collection collections")
)

func isJoint(t token) bool {
	for _, set := range []wordSet{and, plus, including, within, of, with, orElse, otherJoints} {
		if set[t.key] {
			return true
		}
	}
	return false
}
