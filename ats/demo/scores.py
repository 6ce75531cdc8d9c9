"""Fit scores with their evidence."""

from dataclasses import asdict

from ats.core.db.bulk import Row
from ats.demo.chunk import Chunk
from ats.screening.fit import summarise
from ats.screening.fit_models import Assessment
from ats.screening.scoring.scorer import assess, criteria_of, score_of


def add_evidence(chunk: Chunk, job: Row, person: Row, application: Row) -> None:
    """Score the CVs that are PDFs. The rest keep their estimate, so that a large set fills quickly."""
    cv = next((file for file in reversed(chunk.files) if file.blob_id == person["cv_blob_id"]), None)
    if cv and cv.content.startswith(b"%PDF"):
        criteria = criteria_of(job["requirements"], job["nice_to_have"], job["skills"])
        findings = assess(criteria, cv.text, person["name"])
        score, evidence = score_of(findings), [asdict(each) for each in findings]
        application |= {"fit_score": score, "fit_reasoning": summarise(findings, job["language"])}
        chunk.add(Assessment, application_id=application["id"], score=score, evidence=evidence)
