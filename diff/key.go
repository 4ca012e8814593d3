package diff

import (
	"cmp"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"

	"github.com/aspace-preflight/preflight/internal/describe"
	"github.com/aspace-preflight/preflight/model"
)

// jsonKey is a short stand-in for a value's JSON, by which its twin on the other side can be looked up.
// Values whose keys differ may still count as the same: that is for [fieldComparer] to say.
func jsonKey(value any) string {
	data, err := json.Marshal(value)
	if err != nil {
		panic(err) // records hold only what JSON can
	}
	digest := sha256.Sum256(data)
	return base64.RawStdEncoding.EncodeToString(digest[:18])
}

// recordKey is the key of a record apart from a component's title and its place in the tree.
func recordKey(record model.Record) string {
	c, ok := record.(*model.Component)
	if !ok {
		return jsonKey(record)
	}
	rest := *c
	rest.Title, rest.URI, rest.Position = "", "", nil
	rest.Resource.To, rest.Parent.To = nil, nil
	return jsonKey(&rest)
}

// linkByContent makes the key of each agent, subject, container and the like its URI, so that the JSON of a record
// depends on what it links to, and not on how the batch is numbered. It returns those keys.
func linkByContent(records []model.Record) map[model.Record]string {
	var dependents []model.Record
	for _, record := range records {
		if _, isComponent := record.(*model.Component); !isComponent {
			record.Identity().URI = linkName(record)
		}
		if !standsAlone(record) {
			dependents = append(dependents, record)
		}
	}
	keys := make(map[model.Record]string, len(dependents))
	for _, record := range dependents {
		keys[record] = jsonKey(record)
	}
	for record, key := range keys {
		record.Identity().URI = key
	}
	return keys
}

// linkName stands for a record that is not compared as a part of the one that links to it.
func linkName(record model.Record) string {
	return cmp.Or(describe.Identifier(record), describe.Record(record))
}

// eachLink visits the records that are compared as parts of a resource, component or accession.
func eachLink(record model.Record, visit func(model.Record)) {
	var d model.Description
	switch r := record.(type) {
	case *model.Resource:
		d = r.Description
	case *model.Component:
		d = r.Description
	case *model.Accession:
		d = model.Description{Instances: r.Instances, LinkedAgents: r.LinkedAgents, Subjects: r.Subjects}
	}
	for _, instance := range d.Instances {
		visit(instance.DigitalObject.To)
		if instance.SubContainer != nil {
			visit(instance.SubContainer.TopContainer.To)
		}
	}
	for _, link := range d.LinkedAgents {
		visit(link.Agent.To)
	}
	for _, link := range d.Subjects {
		visit(link.To)
	}
}
