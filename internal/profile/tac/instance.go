package tac

import (
	"strings"

	"github.com/aspace-preflight/preflight/ead2002"
	"github.com/aspace-preflight/preflight/internal/profile/house"
)

func containerRules() []house.Rule {
	return []house.Rule{
		item("container-empty", "A container is empty",
			"rejects the file",
			"Put the box or folder number in <container>, or remove it.",
			house.At("//container", house.NotEmpty)),
		item("container-type", "A container has no type",
			"imports a top container without a type, and rejects the file for a second or third container without one",
			`Add a type, such as type="box" or type="folder".`,
			house.At("//container", house.NeedsValue("type"))),
		item("container-label", "A container has an empty label",
			"rejects the file, as the label is the instance type",
			`Remove the @label, or fill it in, as in label="mixed_materials".`,
			house.At("//container", notBlank("label"))),
		item("container-encodinganalog", "A container has an empty @encodinganalog",
			"imports it, and does not read the attribute",
			"Remove the @encodinganalog, or fill it in.",
			house.At("//container", notBlank("encodinganalog"))),
	}
}

func daoRules() []house.Rule {
	return []house.Rule{
		item("dao-title", "A digital object has no title",
			"rejects the file, even where there is a <daodesc>",
			"Add the object's title to <dao>, in @xlink:title.",
			house.At("//dao", needsLink("title"))),
		item("dao-show", "A digital object has no @xlink:show",
			"imports it, with its file version",
			`Add xlink:show="new" or xlink:show="embed" to <dao>.`,
			house.At("//dao", needsLink("show"))),
		item("dao-href", "A digital object has no address",
			"rejects the file",
			"Add the object's address to <dao>, in @xlink:href.",
			house.At("//dao", needsLink("href"))),
	}
}

// needsLink wants an XLink attribute, which a file without a namespace writes without a prefix.
func needsLink(name string) house.Check {
	return func(dao house.Element) {
		for a := range dao.Attrs() {
			isLink := a.Prefix() == "xlink" || a.Namespace() == ead2002.XLinkNamespace ||
				a.Prefix() == "" && dao.Namespace() == ""
			if isLink && a.Name() == name && strings.TrimSpace(a.Value()) != "" {
				return
			}
		}
		if _, plain := dao.Attr(name); dao.Namespace() == "" && (plain || dao.Value("href") != "") {
			dao.Failf("<dao> has %s.", dao.Describe(name))
		} else {
			dao.Failf("<dao> has %s.", dao.Describe("xlink:"+name))
		}
	}
}

// notBlank lets an attribute be absent, but not empty.
func notBlank(name string) house.Check {
	return func(e house.Element) {
		if _, found := e.Attr(name); found {
			house.NeedsValue(name)(e)
		}
	}
}
